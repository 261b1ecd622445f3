export const samples = {
  Spinner: { props: {} },
};
