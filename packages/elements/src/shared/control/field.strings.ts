/** What any form control may show. */
export const fieldStrings = { required: 'This is required.' };
