export const rooms = [
  { value: 'single', label: 'Single' },
  { value: 'suite', label: 'Suite' },
];
export const legs = [
  { value: 'out', label: 'Out' },
  { value: 'back', label: 'Back' },
];
