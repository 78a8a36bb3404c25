#!/usr/bin/env bash
# Runs programs of this machine on an emulated Ice Lake, which has AVX-512, and fails if one does.
# Each argument is a program's path and its own arguments. QEMU has no AVX-512, so this boots Debian's
# Linux in Bochs, with no disk and no network.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
kernel=$root/target/avx512/vmlinuz
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [[ ! -f $kernel ]]; then
    package=$(apt-cache depends linux-image-cloud-amd64 | awk '/Depends: linux-image/ { print $2 }')
    (cd "$work" && apt-get download -qq "$package" 2> download.log) || { cat "$work/download.log"; exit 1; }
    dpkg-deb --fsys-tarfile "$work"/*.deb | tar -xC "$work" ./boot
    install -D "$work"/boot/vmlinuz-* "$kernel"
fi

guest=$work/guest
mkdir -p "$guest"/{bin,proc,tmp} "$work/disc"
cp /bin/busybox "$guest/bin"
printf '#!/bin/busybox sh\nbusybox mount -t proc proc /proc\n' > "$guest/init"
for command; do
    read -r program arguments <<< "$command"
    strip -o "$guest/bin/${program##*/}" "$program"
    ldd "$program" | grep -o '/[^ ]*' | xargs cp --parents -t "$guest"
    echo "/bin/${program##*/} $arguments &&" >> "$guest/init"
done
# The pause lets the console send the last line.
printf 'echo ALL PASSED || busybox dmesg | busybox tail -n 2\nbusybox sleep 1\nbusybox poweroff -f\n' >> "$guest/init"
chmod +x "$guest/init"
(cd "$guest" && find . | cpio --quiet -o -H newc) > "$work/disc/initrd"

cd "$work"
cp "$kernel" /usr/lib/ISOLINUX/isolinux.bin /usr/lib/syslinux/modules/bios/ldlinux.c32 disc
# Linux does not boot on Bochs's form of the features that are cleared. The rest saves time.
options="console=ttyS0,115200 quiet mitigations=off nokaslr cryptomgr.notests clearcpuid=xsaves,xsavec,pku,fsrm"
printf 'default linux\nlabel linux\nkernel vmlinuz\nappend initrd=initrd %s\n' "$options" > disc/isolinux.cfg
xorriso -as mkisofs -quiet -o disc.iso -b isolinux.bin -no-emul-boot -boot-load-size 4 -boot-info-table disc 2> /dev/null
cat > bochsrc << 'BOCHS'
cpu: model=corei7_icelake_u, ips=200000000, ignore_bad_msrs=1
megs: 512
ata0-master: type=cdrom, path=disc.iso, status=inserted
boot: cdrom
com1: enabled=1, mode=file, dev=console
display_library: term
sound: driver=dummy
log: bochs.log
panic: action=fatal
BOCHS
# Debian's Bochs starts in its debugger, and wants a terminal. It reports a power-off as a failure.
printf 'continue\nquit\n' > debugger
: > console
TERM=xterm script -qc "timeout --foreground -s KILL 1200 bochs -q -f bochsrc -rc debugger" /dev/null \
    < /dev/null > screen || true
tr -d '\r' < console
grep -q '^ALL PASSED' console || { tail -n 5 screen bochs.log; exit 1; }
