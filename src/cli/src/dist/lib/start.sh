# Starts the JVM. A launcher reads this file after it has set $root, which holds the plugins folder,
# and $lib, which holds the JARs.

refuse() {
  printf 'qmcheck: %s\n' "$1" >&2
  exit 2
}

java=$(command -v java)
# The PATH may hold a virtual environment and nothing else.
command -v grep >/dev/null || PATH=$PATH:/usr/bin:/bin

# A runtime that came with qmcheck gives way to JAVA_HOME, but not to an old Java that is there for
# another program.
recent='^JAVA_VERSION="(1[7-9]|[2-9][0-9])'
if [ -x "$root/runtime/bin/java" ] && ! grep -Eqs "$recent" "${JAVA_HOME:-}/release"; then
  java=$root/runtime/bin/java
elif [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || refuse "JAVA_HOME is $JAVA_HOME, which has no bin/java."
elif [ -z "$java" ]; then
  refuse "Java 17 or later is needed. Put it on the PATH or set JAVA_HOME. To install it:
  apt install default-jre-headless    on Debian or Ubuntu
  conda install conda-forge::openjdk  in a conda environment
  https://adoptium.net                on any system"
fi

# In the C locale, as in many containers, Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

user_options="${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}"
set -f

terminals='' size=''
[ -t 1 ] && terminals=1
[ -t 2 ] && terminals=${terminals}2 && size=$(stty size <&2 2>/dev/null)

# Reports give the command that repeats a run, starting with the word that works for this user.
launcher=$0
[ "$(command -v "${0##*/}")" = "$0" ] && launcher=${0##*/}

# The serial collector with a small young generation starts soonest and keeps the heap small.
case $user_options in
  *-XX:+Use*GC*) tuning='' ;;
  *) tuning='-XX:+UseSerialGC -XX:MaxNewSize=96m -Xms192m' ;;
esac
case $user_options in
  *-Xmx* | *MaxHeapSize* | *MaxRAM*) tuning=${tuning%% *} ;;
esac
# Java leaves AVX-512 off on some processors that have it, where it makes the kernels faster.
avx=
grep -qsw avx512vl /proc/cpuinfo && avx=-XX:UseAVX=3
# Page faults take much of a short run, so this JVM and its workers use large pages where they may,
# and map the class-data archive at its own address.
paging='-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0'
grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled &&
  paging="$paging -XX:+UseTransparentHugePages"
options="-Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=50 $tuning $paging
  --add-modules=jdk.incubator.vector --add-opens=java.base/java.io=ALL-UNNAMED"

# Java may run into a limit on memory, one below 1,000 on processes or files, or a kernel that does
# not overcommit memory (mode 2).
limited=
grep -Eqs '^Max (address space|data size) +[0-9]|^Max (processes|open files) +[0-9]{1,3} |^2$' \
  /proc/self/limits /proc/sys/vm/overcommit_memory &&
  limited="
The system limits memory, processes or open files here. See ulimit -a, and raise the limit."

# A JVM that cannot start exits with 1, as a failed check does, and its standard error is discarded
# below. So it is tried first if anything could stop it: a limit, the user's options, or a Java whose
# release file does not vouch for it.
binary=$(readlink -f -- "$java" 2>/dev/null)
vouches=$recent'|^MODULES=.*jdk\.incubator\.vector'
if [ -n "$limited$user_options" ] || [ ! -f "$lib/qmcheck-cli.jar" ] ||
  [ "$(grep -Ecs "$vouches" "${binary%/bin/java}/release")" != 2 ]; then
  # shellcheck disable=SC2086
  trouble=$("$java" $options ${JAVA_OPTS:-} --dry-run \
    -cp "$lib/qmcheck-cli.jar" qmcheck.cli.Main 2>&1 </dev/null) ||
    refuse "$java could not start qmcheck, which needs Java 17 or later:
$trouble$limited"
fi
# A run has thousands of warm methods and few hot ones, and with its defaults the JIT takes as long
# as the work. So loops leave the interpreter sooner, while C2 waits 20 times as many calls and 5
# times as many iterations, and inlines less. It must still trust a profile after 1,000 calls, or
# the Vector* kernels allocate. They are of no use without C2, and wait a tenth as long.
jit='-XX:Tier3BackEdgeThreshold=5000 -XX:Tier4BackEdgeThreshold=200000
  -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000
  -XX:Tier4CompileThreshold=300000 -XX:ProfileMaturityPercentage=1
  -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000
  -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,*.Vector*::*,0.1'
# Not every JVM knows these. They come after the trial, in which they would hide a mistyped option.
options="$options -XX:+IgnoreUnrecognizedVMOptions $avx $jit"

# A class-data archive shortens the start. A few runs list the classes for it. Only a static archive
# takes picocli's, which are of an old version. If Java cannot make one, the file stays empty.
if [ -n "${QMCHECK_MAKE_ARCHIVE:-}" ] && scratch=$(mktemp -d "$lib/archive.XXXXXX"); then
  # shellcheck disable=SC2086
  (
    cd "$scratch" || exit
    for command in 'run sobol-owen --dim 16' 'points sobol --points 1' \
      'measure sobol --metric l2-star --dim 16 --points 16384 --json'; do
      "$java" $options -XX:DumpLoadedClassList=list -cp "$lib/qmcheck-cli.jar" qmcheck.cli.Main $command
      sed 's/ id: .*//' list >>classes
    done
    "$java" $options -Xshare:dump -XX:SharedClassListFile=classes \
      -XX:SharedArchiveFile=qmcheck.jsa -cp "$lib/qmcheck-cli.jar" || rm -f qmcheck.jsa
    touch qmcheck.jsa && mv -f qmcheck.jsa "$lib"
  ) </dev/null >/dev/null 2>&1
  rm -rf "$scratch"
fi
# The JVM ignores an archive that another Java made, or that does not fit the JARs.
sharing=-Xshare:auto
[ -s "$lib/qmcheck.jsa" ] && sharing=-XX:SharedArchiveFile=$lib/qmcheck.jsa

# The JVM warns of the incubating Vector API at every start. qmcheck writes to descriptor 9 instead.
# shellcheck disable=SC2086
set -- $options "$sharing" -Dqmcheck.sharing="$sharing" -Dqmcheck.paging="$paging" \
  -Dqmcheck.stderr=9 -Dqmcheck.terminals="$terminals" -Dqmcheck.columns="${size#* }" \
  -Dqmcheck.home="$root" -Dqmcheck.launcher="$launcher" ${JAVA_OPTS:-} \
  -cp "$lib/qmcheck-cli.jar" qmcheck.cli.Main "$@"
[ -n "$limited" ] || exec "$java" "$@" 9>&2 2>/dev/null

# Java can also run into a limit later, and again exits with 1. So this shell stays, and qmcheck
# tells it of a failed check by the status 101.
"$java" -Dqmcheck.parent=$$ "$@" 9>&2 2>/dev/null
status=$?
case $status in
  101) exit 1 ;;
  1 | 134) refuse "Java ended before qmcheck had finished.$limited" ;;
  *) exit $status ;;
esac
