import 'tansy-ui/elements/define';
import { renderTags } from 'tansy-ui/server';

export default defineNitroPlugin((nitro) => {
  nitro.hooks.hook('render:response', (response) => {
    const isPage = response.headers?.['content-type']?.startsWith('text/html');
    if (isPage && typeof response.body === 'string') response.body = renderTags(response.body);
  });
});
