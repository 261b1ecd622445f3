// Which files of a folder count. The command and the gallery's studio share this.

const OTHER = /^(\.|node_modules$|(package(-lock)?|[tj]sconfig.*|components)\.json$)/i;

/** Whether a path in a folder leads to or through what is hidden, installed or a project's settings. */
export const isOther = (path: string): boolean => path.split('/').some((name) => OTHER.test(name));

/** A folder's JSON, or else its stylesheets, which beside JSON are built from it. */
export function tokenPaths(paths: readonly string[]): string[] {
  const json = paths.filter((path) => /\.(json[5c]?|tokens)$/i.test(path));
  return json.length ? json : paths.filter((path) => /\.css$/i.test(path));
}
