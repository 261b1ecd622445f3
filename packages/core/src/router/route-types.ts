import type { Codec, QueryParam } from './param.js';

type NameIn<Segment> = Segment extends `${':' | '*'}${infer Name}` ? Name : never;

/** The names of the parameters in a path. */
type PathNames<Path> = Path extends `${infer First}/${infer Rest}`
  ? NameIn<First> | PathNames<Rest>
  : NameIn<Path>;

/** The kinds of a route's parameters, by name. */
export type Kinds = Readonly<Record<string, Codec<unknown> | QueryParam<unknown>>>;

/** A name in the path takes a codec. Any other is in the query, so a mistyped one does not compile. */
export type CheckedKinds<Path, Given> = {
  [Name in keyof Given]: Name extends PathNames<Path> ? Codec<unknown> : QueryParam<unknown>;
};

/** A path, with the kinds of its parameters. */
export interface Pattern<Path extends string = string, Given = Kinds> {
  readonly path: Path;
  readonly kinds: Given;
}

/** What `routes()` is given. */
export type Table = Readonly<Record<string, `/${string}` | Pattern>>;

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};
type KindsOf<Entry> = Entry extends Pattern<string, infer Given> ? Given : {};
type Names<Entry> = PathNames<Entry extends Pattern<infer Path, unknown> ? Path : Entry>;

type PathParams<Entry> = {
  readonly [Name in Names<Entry>]: KindsOf<Entry> extends Record<Name, Codec<infer Value>>
    ? Value
    : string;
};

type QueryParams<Entry, Given = KindsOf<Entry>> = {
  readonly [Name in Exclude<keyof Given, Names<Entry>>]: Given[Name] extends QueryParam<infer Value>
    ? Value
    : never;
};

type GivenParams<Entry, Query = QueryParams<Entry>> = [Names<Entry> | keyof Query] extends [never]
  ? Record<string, never>
  : Flat<PathParams<Entry> & { [Name in keyof Query]?: Query[Name] | undefined }>;

/** What follows a route's name in a call that builds its URL. */
export type Arguments<Entry, Options> = [Names<Entry>] extends [never]
  ? [params?: GivenParams<Entry>, options?: Options]
  : [params: GivenParams<Entry>, options?: Options];

interface Parsed<Name, Params> {
  readonly name: Name;
  readonly params: Params;
  /** What follows `#`, or an empty string. */
  readonly section: string;
}

/** What a URL can mean in a table: one of its routes, or the fallback. */
export type Route<Entries> =
  | {
      [Name in keyof Entries]: Parsed<
        Name,
        Flat<PathParams<Entries[Name]> & QueryParams<Entries[Name]>>
      >;
    }[keyof Entries]
  | Parsed<'notFound', { readonly url: string }>;
