/** All that toasts announce. */
export const toastStrings = { region: 'Notifications (F6)', dismiss: 'Dismiss' };
