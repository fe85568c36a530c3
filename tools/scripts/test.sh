#!/bin/sh
# ./run test [--all | --long | --driver NAME] [ctest options]: the suites that docs/building.md describes.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
build=$root/build
# shellcheck source=tools/scripts/common.sh
. "$root/tools/scripts/common.sh"
# shellcheck source=tests/drivers/mesa26.sh
. "$root/tests/drivers/mesa26.sh"

failed=

# build_preset PRESET FOLDER
build_preset() {
    build=$2
    configure --preset "$1"
    build_targets all
}

# run_suite PRESET [ctest options]. The next suite runs even if this one fails.
run_suite() {
    (cd "$root" && ctest --parallel "$(processors)" --preset "$@") || failed="$failed $1"
}

# Given options for ctest, it runs no Wine: those tests are not ctest's.
run_long_suites() {
    run_suite slow "$@"
    build_preset sanitize "$root/build/sanitize"
    run_suite sanitize "$@"
    [ $# -eq 0 ] || return 0
    if have apt-get || [ -n "${CI:-}" ]; then
        sh "$root/tools/scripts/windows.sh" --test || failed="$failed windows"
    else
        echo "The Windows zip is not tested, because it is built with apt." >&2
    fi
}

suites=release
case ${1:-} in
--all | --long) suites=${1#--} && shift ;;
--driver)
    [ $# -ge 2 ] || die 2 "Usage: ./run test --driver NAME. docs/drivers.md lists the names."
    suites=driver driver=$2 && shift 2
    ;;
esac

need_for_tests film
case $suites:${driver:-} in
all:* | long:*) need package drivers sheets && install_mesa26 ;;
driver:mesa26*) install_mesa26 ;;
driver:zink) need drivers ;;
esac
build_preset release "$root/build"

case $suites in
release) run_suite release "$@" ;;
driver) run_suite slow --tests-regex "^$driver/" "$@" ;;
long) run_long_suites "$@" ;;
all)
    run_suite release "$@"
    run_long_suites "$@"
    ;;
esac
[ -z "$failed" ] || die 1 "These suites failed:$failed"
