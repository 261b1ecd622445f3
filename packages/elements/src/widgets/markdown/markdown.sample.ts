export const samples = {
  Markdown: { props: { source: '# Title\n\nA [link](#here) and `code`.' } },
};
