export default { test: { environment: 'jsdom', setupFiles: ['tansy-ui/testing/dom'] } };
