// What an app's server module is written against.
import type { Child } from '@tansy/html';

/** The options of `render`: what one request's page needs. */
export interface PageOptions<Props = object> {
  /** The root Element's props. They travel in the page, where the visitor can read them. */
  props?: Props | undefined;
  /** Builders for the end of `<head>`, such as a description. */
  head?: Child<never> | undefined;
  /** The page's language, which becomes its `<html lang>`. By default that of index.html. */
  locale?: string | undefined;
  /** The direction of the page's text, which becomes its `<html dir>`. */
  dir?: 'ltr' | 'rtl' | undefined;
  /** The visitor's time zone, by which widgets know the day. By default the machine's. */
  timeZone?: string | undefined;
  /** The nonce of the content policy, for each script and style of index.html and of the app. */
  nonce?: string | undefined;
  /** The status in place of 200, such as 422 for a form with errors. */
  status?: number | undefined;
  /** More headers for the response, also if it is a redirect. */
  headers?: HeadersInit | undefined;
  /** How many milliseconds to wait for resources: by default 5,000. */
  timeout?: number | undefined;
  /** Receives each error from an Element, and its name. By default it is logged. */
  onError?: ((error: unknown, name: string) => void) | undefined;
}

/** What a {@link Respond} gets beside the request. */
export interface RespondContext<Props = object> {
  /** The path and the query, without the base path, as `parse` of the app's routes takes them. */
  readonly path: string;
  /** Renders the app for this request: a whole page, or the router's redirect. */
  readonly render: (options?: PageOptions<Props>) => Promise<Response>;
}

/** The default export of a server module. It answers each request that is not for a file. */
export type Respond<Props = object> = (
  request: Request,
  context: RespondContext<Props>,
) => Response | Promise<Response>;
