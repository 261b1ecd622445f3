/** What `--help` prints. */
export const HELP = `Usage:
  tansy theme build <files> [options]   Write a theme as CSS, for Tailwind or as design tokens
  tansy theme check <files> [options]   List what fills each role, and what lacks contrast

<files> are design-token files, stylesheets or folders of them, or one module (.js, .mjs, .ts)
that exports a theme.

Reading:
  --map <role>=<token>   Fill a role from a token, or from two: light,dark. May be repeated
  --dark <file>          A second token file, for the dark scheme
  --context <name>=<one> Take a theme, mode or brand, or two: light,dark. May be repeated
  --no-guess             Do not find roles from usual names, such as "primary"
  --guess                Find them even in a file that states its roles
  --export <name>        Which of a module's themes to take

build:
  -o, --out <file>       Write to a file, not to standard output
  --format <format>      css, tokens, or tailwind: the CSS with a Tailwind 4 @theme.
                         By default tokens if --out ends in .json or .tokens, else css
  --selector <selector>  What the CSS themes. By default :root. Only for css
  --scheme <scheme>      Fix the scheme: light, dark or system
  --layer <name>         Put the CSS in a cascade layer. For tailwind, by default components

check:
  --level <AA|AAA>       The WCAG level. By default AA

  -h, --help             Print this
  -v, --version          Print the version

Exit codes: 0 fine, 1 the check failed, 2 bad input or usage.
`;
