# Starts the jar. Whoever sources this sets $jar, $library (this folder) and $state, a folder for
# the class-data archive.

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -x "$java" ] || java=$(command -v java) || {
  echo "ndprove: needs Java 17 or later; put java on the PATH, or set JAVA_HOME" >&2
  exit 3
}

# Java reads arguments and file names in the encoding of the locale.
export LC_ALL=C.UTF-8

# Classes that are parsed and verified ahead of time halve the start. An archive fits one jar and
# one Java, and an empty one records that this Java cannot make any.
key=$(ls -liL "$java" "$jar" | cksum)
archive=$state/classes-${key%% *}.jsa
if [ ! -e "$archive" ] && (umask 077 && mkdir -p "$state") 2>/dev/null && [ -w "$state" ]; then
  draft=$archive.$$
  {
    "$java" "@$library/jvm.options" "-XX:DumpLoadedClassList=$draft.list" -cp "$jar" ndprove.cli.Rehearsal
    "$java" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft" -cp "$jar" ||
      { rm -f "$draft" && touch "$draft"; }
    mv -f "$draft" "$archive"
    rm -f "$draft.list"
  } </dev/null >/dev/null 2>&1
fi
sharing=-Xshare:auto
[ ! -s "$archive" ] || sharing=-XX:SharedArchiveFile=$archive

terminals=
for descriptor in 0 1 2; do
  [ ! -t $descriptor ] || terminals=$terminals$descriptor
done

# A search makes much short-lived garbage, and a sixth of its time would go to collecting it.
nursery=
[ "${1-}" != verify ] || nursery=-XX:NewSize=256m

set -f
exec "$java" "@$library/jvm.options" "$sharing" $nursery "-Dndprove.terminals=$terminals" \
  ${NDPROVE_JAVA_OPTIONS-} -jar "$jar" "$@"
