#!/bin/sh
# Install those of the named Debian packages that are missing.
set -eu

if ! command -v apt-get >/dev/null; then
    echo "This needs your system's equivalents of Debian's packages: $*"
    exit 0
fi
missing=
for package in "$@"; do
    dpkg-query --show --showformat '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
echo "Installing$missing..."
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root apt-get install -qq --yes --no-install-recommends $missing >/dev/null
