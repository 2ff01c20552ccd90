# shellcheck shell=bash disable=SC2154
# The part of submit.sh that builds Crest, fetches Spark and starts it. It uses that script's variables.

maven() {
  command -v mvn >/dev/null || die 1 "Maven (mvn) is needed for this step, and is not on the PATH"
  local output
  output=$(mvn -B -q "$@" </dev/null 2>&1) && return
  [[ $output != *'Could not create local repository'* ]] ||
    die 1 "Maven cannot write its repository. Set MAVEN_OPTS=-Dmaven.repo.local=FOLDER, with a folder that you can write"
  echo "$output" >&2
  return 1
}

# Sets $jar: that of a release archive, or else one built from the sources as they are now.
find_jar() {
  jar=$home/lib/crest.jar
  [[ -f $jar ]] && return
  jar=$home/job/target/crest.jar
  if [[ ! -f $jar || -n $(find "$home"/pom.xml "$home"/{common,job}/{pom.xml,src/main} -newer "$jar" -print -quit) ]]; then
    echo "Building Crest..." >&2
    (cd "$home" && maven -Dquick -Dmaven.test.skip -pl job -am package) || die 1 "the build failed"
  fi
}

# Sets SPARK_HOME to Spark's jars from Maven, fetching them the first time.
fetch_spark() {
  local pom=$home/conf/local-spark.xml fresh
  SPARK_HOME=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/crest/spark-$(cksum <"$pom" | cut -d' ' -f1)
  if [[ ! -f $SPARK_HOME/RELEASE ]]; then
    { mkdir -p "$SPARK_HOME" && fresh=$(mktemp -d "$SPARK_HOME/fetch.XXXXXX"); } 2>/dev/null ||
      die 1 "Spark cannot be kept in ${SPARK_HOME%/*}. Set XDG_CACHE_HOME to a folder that you can write"
    echo "Fetching Spark into $SPARK_HOME..." >&2
    cp "$pom" "$fresh/pom.xml"
    maven -f "$fresh/pom.xml" dependency:copy-dependencies -DoutputDirectory="$fresh/jars" ||
      die 1 "Spark could not be fetched"
    [[ -d $SPARK_HOME/jars ]] || mv "$fresh/jars" "$SPARK_HOME/jars"
    rm -r "$fresh"
    touch "$SPARK_HOME/RELEASE"
  fi
  export SPARK_HOME SPARK_SCALA_VERSION=2.13
}

# Sets $launch to the command that Spark's launcher makes of spark-submit's arguments.
make_launch() {
  local word
  launch=()
  while IFS= read -r -d '' word; do
    launch+=("$word")
  done < <("$java" -Xmx128m "${brief_options[@]}" -cp "$SPARK_HOME/jars/*" \
    org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@" </dev/null)
  ((${#launch[@]} > 1)) || die 1 "Spark's launcher failed"
  # The launcher starts with an empty word and a line break.
  word=${launch[1]#$'\n'}
  launch=("$word" "${launch[@]:2}")
}

# Sets $archive to a class-data archive for this Java and the fetched Spark, which a tiny job of its
# own writes the first time. It is empty if that failed, and missing if the cache is read-only.
find_archive() {
  local fresh
  archive=$SPARK_HOME/classes-$("$java" -Xinternalversion 2>/dev/null | cksum | cut -d' ' -f1).jsa
  [[ -f $archive && -z $(find "$SPARK_HOME/jars" -newer "$archive" -print -quit) ]] && return
  fresh=$(mktemp -d "$SPARK_HOME/archive.XXXXXX" 2>/dev/null) || return 0
  echo "Preparing a quicker start, once..." >&2
  (
    trap 'rm -rf "$fresh"' EXIT
    make_launch --master 'local[2]' --class dev.crest.job.cli.Main "$jar"
    "${launch[0]}" "-XX:ArchiveClassesAtExit=$fresh/new.jsa" "${launch[@]:1}" run \
      --family jiang-16qam -m 6 --samples 1000 --out "$fresh/out" || { rm -f "$fresh/new.jsa" && : >"$fresh/new.jsa"; }
    mv -f "$fresh/new.jsa" "$archive"
  ) </dev/null >/dev/null 2>&1 || true
}

# Runs spark-submit: the user's, or else the launcher in the jars from Maven.
submit() {
  local sharing=()
  if [[ -n ${SPARK_HOME:-} ]]; then
    [[ -x $SPARK_HOME/bin/spark-submit ]] || die 2 "SPARK_HOME is $SPARK_HOME, which has no bin/spark-submit"
    exec "$SPARK_HOME/bin/spark-submit" "$@"
  elif command -v spark-submit >/dev/null; then
    exec spark-submit "$@"
  fi
  fetch_spark
  [[ $master == local* || -z $master ]] && export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}
  find_archive
  # Java checks the archive, and does without one that is damaged or does not fit.
  [[ -s $archive ]] && sharing=("-XX:SharedArchiveFile=$archive" -XX:+VerifySharedSpaces '-Xlog:cds*=off')
  make_launch "$@"
  exec "${launch[0]}" ${sharing[@]+"${sharing[@]}"} "${launch[@]:1}"
}
