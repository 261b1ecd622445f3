// No example in the README is filled with the accent colour, so the themed pages get a button too.
import { start } from 'tansy-ui/core';
import { Button } from 'tansy-ui/elements';

start(Button, '#save', { props: { label: 'Save', variant: 'solid', tone: 'accent' } });
