# shellcheck shell=sh disable=SC2154
# A recent Mesa from conda-forge, in the build folder. The caller sets $root, and reads tools/scripts/common.sh first.

mesa26_version=26.2.3
mesa26=$root/build/mesa-$mesa26_version

mesa26_is_installed() {
    [ -f "$mesa26/installed" ]
}

# Does nothing without micromamba. The tests that need this Mesa then say so.
install_mesa26() {
    if mesa26_is_installed || ! have micromamba; then return; fi
    echo "Installing Mesa $mesa26_version into $mesa26" >&2
    rm -rf "$mesa26"
    quietly micromamba create --yes --prefix "$mesa26" --override-channels --channel conda-forge \
        "mesalib=$mesa26_version"
    touch "$mesa26/installed"
}
