export const samples = {
  Skeleton: { props: {}, vary: { lines: [1, 5], width: ['4rem'], height: ['2rem'] } },
};
