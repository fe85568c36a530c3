#!/bin/sh
# with.sh DRIVER COMMAND...: runs a command on one of the drivers that docs/drivers.md describes.
# It first asks the driver who it is. Mesa falls back to another one without a word, and a test would then prove nothing.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
build=${WORKBOOK_BUILD:-$root/build}
# shellcheck source=tools/scripts/common.sh
. "$root/tools/scripts/common.sh"
# shellcheck source=tests/drivers/mesa26.sh
. "$root/tests/drivers/mesa26.sh"

# Skips a test, or under CI fails it.
cannot_run() {
    die "$([ -n "${CI:-}" ] && echo 1 || echo 77)" "This test cannot run: $1."
}

use_zink() {
    for description in "$1"/lvp_icd*.json; do # lavapipe, Mesa's Vulkan in software
        [ -f "$description" ] || cannot_run "there is no lavapipe in $1"
        export VK_ICD_FILENAMES="${VK_ICD_FILENAMES:+$VK_ICD_FILENAMES:}$description"
    done
    export MESA_LOADER_DRIVER_OVERRIDE=zink GALLIUM_DRIVER=zink
}

use_mesa26() {
    mesa26_is_installed || cannot_run "it needs Mesa $mesa26_version, which \`./run test --all\` gets with micromamba"
    export LD_LIBRARY_PATH="$mesa26/lib" __EGL_VENDOR_LIBRARY_DIRS="$mesa26/share/glvnd/egl_vendor.d"
    export MESA_SHADER_CACHE_DIR="$mesa26/shader-cache" # two versions of Mesa that share a cache crash
}

use_version() {
    export MESA_GL_VERSION_OVERRIDE="$1.$2" MESA_GLSL_VERSION_OVERRIDE="$1${2}0"
}

[ $# -ge 2 ] || die 2 "Usage: $0 DRIVER COMMAND..."
driver=$1 && shift

unset MESA_LOADER_DRIVER_OVERRIDE MESA_GL_VERSION_OVERRIDE MESA_GLSL_VERSION_OVERRIDE VK_ICD_FILENAMES
export LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=llvmpipe

# `wanted` is a pattern for the line that identify.c prints.
case $driver in
llvmpipe) wanted="llvmpipe, Mesa " ;;
softpipe) wanted="softpipe, Mesa " && export GALLIUM_DRIVER=softpipe ;;
zink) wanted="zink, Mesa " && use_zink /usr/share/vulkan/icd.d ;;
reused_names) wanted="llvmpipe, .*, reused names" && export force_gl_names_reuse=true ;;
gl41) wanted="llvmpipe, .*, OpenGL 4.1," && use_version 4 1 ;;
gl33) wanted="llvmpipe, .*, OpenGL 3.3," && use_version 3 3 ;;
mesa26) wanted="llvmpipe, Mesa $mesa26_version" && use_mesa26 ;;
mesa26_zink) wanted="zink, Mesa $mesa26_version" && use_mesa26 && use_zink "$mesa26/share/vulkan/icd.d" ;;
*) die 2 "There is no driver \"$driver\". docs/drivers.md lists them." ;;
esac

identify=$build/tests/drivers_identify
[ -x "$identify" ] || die 1 "There is no $identify. \`./run test\` builds it."
found=$("$identify") || die 1 "The driver $driver does not start."
echo "$found" | grep -q "^$wanted" || die 1 "The driver $driver was asked for, but this one answered: $found"
echo "The driver is $found." >&2
exec "$@"
