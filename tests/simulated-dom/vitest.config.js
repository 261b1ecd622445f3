export default {
  test: {
    include: ['*.spec.js'],
    setupFiles: ['tansy-ui/testing/dom', '@testing-library/jest-dom/vitest'],
  },
};
