const setupFiles = ['tansy-ui/testing/dom', '@testing-library/jest-dom/vitest', './page.js'];

export default {
  test: {
    isolate: false,
    testTimeout: 30_000,
    projects: ['jsdom', 'happy-dom'].map((name) => ({
      extends: true,
      test: { name, environment: name, include: ['*.spec.js'], setupFiles },
    })),
  },
};
