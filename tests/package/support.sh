# shellcheck shell=sh disable=SC2034
# What the package tests share. Each runs in a scratch folder, and takes the build folder as its argument.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
build=$1
# shellcheck source=tools/scripts/common.sh
. "$root/tools/scripts/common.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Skips the test without these commands, or under CI fails it.
require() {
    for command; do
        have "$command" || die "$([ -n "${CI:-}" ] && echo 1 || echo 77)" "This test needs $command."
    done
}

# expect STATUS TEXT COMMAND...: the command must exit so, and print the text (spaces and newlines aside).
expect() {
    wanted=$1 text=$2 && shift 2
    found=0
    printed=$("$@" 2>&1) || found=$?
    case $found:$(printf '%s' "$printed" | tr -d ' \t\n') in
    "$wanted":*"$(printf '%s' "$text" | tr -d ' ')"*) ;;
    *) die 1 "$*: expected status $wanted and \"$text\", but got $found and: $printed" ;;
    esac
}

# The template draws a fan, and a fan of seven corners has five triangles.
expect_template() {
    expect 0 '"primitives": 5,' "$@" --set sides=7 --report
}

# Copies the working tree, without its build folder.
copy_checkout() {
    mkdir "$1"
    (cd "$root" && cp -R CMakeLists.txt run common docs labs shaders tests tools "$work/$1")
}
