export const samples = {
  Label: { props: { text: 'Text' } },
};
