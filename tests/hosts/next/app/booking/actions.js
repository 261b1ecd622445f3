'use server';

export async function book(_, data) {
  return `Booked: ${['name', 'guests', 'room'].map((name) => data.get(name)).join(', ')}`;
}
