# shellcheck shell=bash
# Shared by the scripts. Their own messages go to standard error, which keeps standard output for results.

# shellcheck disable=SC2034
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)

say() {
  printf 'lcdsmith: %s\n' "$*" >&2
}

fail() {
  say "$@"
  exit 2
}
