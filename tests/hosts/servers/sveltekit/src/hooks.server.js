import 'tansy-ui/elements/define';
import { renderTags } from 'tansy-ui/server';

export function handle({ event, resolve }) {
  let page = '';
  return resolve(event, {
    transformPageChunk({ html, done }) {
      page += html;
      return done ? renderTags(page) : '';
    },
  });
}
