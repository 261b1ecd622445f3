import 'tansy-ui/elements/define';
import { renderTags } from 'tansy-ui/server';

export async function onRequest(_, next) {
  const response = await next();
  if (!response.body || !response.headers.get('content-type')?.startsWith('text/html'))
    return response;
  const filled = new Response(renderTags(await response.text()), response);
  filled.headers.delete('content-length');
  return filled;
}
