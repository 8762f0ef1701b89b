#!/bin/sh
# Install Chromium and Mesa's EGL for `make test-engines`, if they are missing.
set -eu

has() { PATH="$PATH:/sbin" ldconfig -p 2>/dev/null | grep -q "$1"; }
if command -v chromium >/dev/null && has libEGL_mesa && has libEGL.so && has libGL.so; then
    exit 0
fi
packages="chromium libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri"
if ! command -v apt-get >/dev/null; then
    echo "These tests need Chromium and Mesa's EGL. Install your system's equivalents of: $packages"
    exit 1
fi
as_root=$([ "$(id -u)" = 0 ] || echo sudo)
echo "Installing $packages..."
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root apt-get install -qq --yes --no-install-recommends $packages >/dev/null
