// `tansy.js?prefix=acme`. It is a module of its own, so that it runs before any tag is taken.
import { setPrefix } from 'tansy-ui/elements/prefix';

const prefix = new URL(import.meta.url).searchParams.get('prefix');
if (prefix !== null) setPrefix(prefix);
