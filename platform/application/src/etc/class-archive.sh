# Sets "archive_options" to those that start the JVM from an archive of its loaded classes, or to none.
# The first command that tracks makes the archive. The JVM checks it at each start, and does without one that does not fit.
archive_options=()
# A package may be read-only or shared. A clone's archive goes when its build does.
archives=${PURSUIT_HOME:-${HOME:-.}/.pursuit}/cache
[ -z "${PURSUIT_BUILD:-}" ] || archives=$installation/cache
archive=$archives/$(cksum <<<"$found $about $installation" | tr -d ' ').jsa
make_option=-XX:ArchiveClassesAtExit
use_option=-XX:SharedArchiveFile
# From JDK 25 on, the archive also holds linked classes and the compiler's profiles.
if [[ $about =~ $version ]] && [ "${BASH_REMATCH[2]}" -ge 25 ]; then
  make_option=-XX:AOTCacheOutput
  use_option=-XX:AOTCache
fi

# An attempt that fails leaves an empty archive, so that it is not repeated. Commands that start meanwhile do not wait.
make_archive() (
  mkdir -p "$archives" || exit
  find "$archives" -maxdepth 1 -name '*.work' -mmin +10 -exec rm -rf {} +
  mkdir "$archive.work" || exit
  trap 'rm -rf "$archive.work"' EXIT
  trap exit INT TERM HUP
  cd "$archive.work" || exit
  JAVA_TOOL_OPTIONS='' "$found" "@$installation/etc/cli.options" "$make_option=made" -cp "$class_path" \
    org.pursuit.cli.startup.TrainingRun . || : >made
  touch made
  mv -f made "$archive"
)

if [ "${PURSUIT_ARCHIVE:-}" != off ]; then
  if [ ! "$archive" -nt "$installation/etc/cli.options" ] && [[ ${1:-} =~ ^(track|compare|demo|doctor)$ ]]; then
    make_archive </dev/null >/dev/null 2>&1 || true
  fi
  if [ -s "$archive" ] && [ "$archive" -nt "$installation/etc/cli.options" ]; then
    archive_options=("$use_option=$archive" -Xlog:disable -Xlog:all=off)
  fi
fi
