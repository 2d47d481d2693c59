# Sets "java" to the program that JAVA_HOME or the PATH picks, or ends with the reason why it will not do.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
found=$(command -v "$java") || {
  echo "pursuit: $java was not found; install JDK 17 or later, or correct JAVA_HOME" >&2
  exit 1
}

# The JDK's own note saves starting it twice.
found=$(readlink -f "$found" 2>/dev/null || echo "$found")
about=$(grep -s '^JAVA_VERSION=' "${found%/*}/../release" || "$java" -version 2>&1 || true)
version='"(1\.)?([0-9]+)'
if [[ $about =~ $version ]] && [ "${BASH_REMATCH[2]}" -lt 17 ]; then
  echo "pursuit: $java is Java ${BASH_REMATCH[2]}, and Pursuit needs 17 or later; install that, or point JAVA_HOME at it" >&2
  exit 1
fi
