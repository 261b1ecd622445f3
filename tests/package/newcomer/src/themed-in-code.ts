import { applyTheme, fromDesignTokens } from 'tansy-ui/themes';
import './collection.ts';
import './save.ts';
import tokens from './tokens.json?raw';

applyTheme(fromDesignTokens(tokens));
