import { label } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Avatar: {
    props: { label },
    states: { 'with a picture': { src: '/face.svg' }, 'with a broken one': { src: '/none.png' } },
  },
};
