// Nothing is written for editors, and no newer version is looked for.
export default { agentRules: false, experimental: { agentUpgrade: false } };
