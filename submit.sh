#!/usr/bin/env bash
# Runs a Crest command: ./submit.sh help lists them. spark-submit's options may stand anywhere.
set -euo pipefail

script=${BASH_SOURCE[0]}
while [[ -L $script ]]; do
  target=$(readlink "$script")
  [[ $target == /* ]] && script=$target || script=$(dirname "$script")/$target
done
home=$(CDPATH='' cd -- "$(dirname "$script")" && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# The same as Cluster.JVM_OPTIONS, which the driver passes on to the executors.
kernel_options=(--add-modules=jdk.incubator.vector -XX:CompileCommand=quiet
  '-XX:CompileCommand=dontinline,dev.crest.kernel.VectorLanes::*' -XX:-UseCountedLoopSafepoints)

# Most of a short local job is code that runs too briefly to repay the optimizing compiler. These
# make it wait ten times as long for all but the mathematics, and inline less.
local_options=(-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000
  -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000
  '-XX:CompileCommand=CompileThresholdScaling,dev.crest.'{kernel,precise,sweep,family,sequence}'.*::*,0.1')
brief_options=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1)

die() {
  echo "crest: $2" >&2
  exit "$1"
}

maven() {
  command -v mvn >/dev/null || die 1 "Maven (mvn) is needed for this step, and is not on the PATH"
  local output
  output=$(mvn -B -q "$@" </dev/null 2>&1) || { echo "$output" >&2 && false; }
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
  SPARK_HOME=${XDG_CACHE_HOME:-$HOME/.cache}/crest/spark-$(cksum <"$pom" | cut -d' ' -f1)
  if [[ ! -f $SPARK_HOME/RELEASE ]]; then
    echo "Fetching Spark into $SPARK_HOME..." >&2
    mkdir -p "$SPARK_HOME"
    fresh=$(mktemp -d "$SPARK_HOME/fetch.XXXXXX")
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
  launch=("${launch[1]#$'\n'}" "${launch[@]:2}")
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

# One gigabyte for each core and one more, within half of the machine's memory.
local_memory() {
  local bytes wanted
  bytes=$(($(getconf _PHYS_PAGES 2>/dev/null || echo 0) * $(getconf PAGESIZE)))
  wanted=$(($(getconf _NPROCESSORS_ONLN) + 1))
  ((bytes >> 31 < wanted)) && wanted=$((bytes >> 31))
  echo "$((wanted > 1 ? wanted : 1))g"
}

crest=() spark=() command='' master='' mode=client driver_options='' log=off libraries=false help=false
while (($#)); do
  option=${1%%=*}
  case $option in
    --master | --deploy-mode | --conf | -c | --properties-file | --jars | --packages | \
      --exclude-packages | --repositories | --files | --archives | --py-files | --driver-memory | \
      --driver-cores | --driver-java-options | --driver-library-path | --driver-class-path | \
      --executor-memory | --executor-cores | --total-executor-cores | --num-executors | --queue | \
      --principal | --keytab | --proxy-user)
      if [[ $1 == *=* ]]; then
        value=${1#*=}
      else
        (($# > 1)) || die 2 "$1 needs a value"
        shift
        value=$1
      fi
      spark+=("$option" "$value")
      case "$option $value" in
        '--master '* | *' spark.master='*) master=${value#spark.master=} ;;
        '--driver-java-options '* | *' spark.driver.extraJavaOptions='*) driver_options=${value#spark.driver.extraJavaOptions=} ;;
        '--deploy-mode '* | *' spark.submit.deployMode='*) mode=${value#*=} ;;
      esac
      ;;
    --supervise | --load-spark-defaults) spark+=("$1") ;;
    *)
      crest+=("$1")
      [[ -z $command && $1 != -* ]] && command=$1
      [[ $1 == --verbose ]] && log=info
      [[ $1 == --help || $1 == -h ]] && help=true
      # These two read or write Parquet without a Spark job.
      [[ $command == audit && $option == --out ]] && libraries=true
      [[ $command == analyze && $1 != analyze && (-d $1 || $1 == *.parquet) ]] && libraries=true
      ;;
  esac
  shift
done

command -v "$java" >/dev/null || die 1 "Java 17 or later is needed, and is not in JAVA_HOME or on the PATH"
# Java takes the encoding of file names from the locale, and the plain C locale has no accents.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  '' | C | POSIX) export LC_ALL=C.UTF-8 ;;
  *) [[ $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]] && export LC_ALL=C.UTF-8 ;;
esac
CREST_TERMINAL=
if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then
  CREST_TERMINAL=$(stty size <&2 2>/dev/null | cut -d' ' -f2) || true
  ((${CREST_TERMINAL:-0} > 0)) || CREST_TERMINAL=80
fi
export CREST_TERMINAL
find_jar

case $command in run | export | report) libraries=true ;; esac
if $help || ! $libraries; then
  [[ $command == audit ]] || kernel_options=(-XX:+UseSerialGC)
  exec "$java" "${kernel_options[@]}" -jar "$jar" ${crest[@]+"${crest[@]}"}
fi

if [[ $command != run && $command != export ]]; then
  spark+=(--master 'local[1]' --deploy-mode client)
  master=local
else
  # Checks the input before Spark starts, and wraps it up for a driver that may run elsewhere.
  [[ $mode == cluster ]] && pack=--pack || pack=--pack-local
  packed=$("$java" "${brief_options[@]}" -jar "$jar" "$pack" "${crest[@]}")
  crest=(--packed "$packed")
fi
# A standalone worker of Spark 3.5 starts a driver without the access that Spark needs on Java 17.
if [[ $mode == cluster && $master == spark://* ]]; then
  opens=$(echo --add-opens=java.base/{java.lang,java.lang.invoke,java.nio,java.util,sun.nio.ch}=ALL-UNNAMED)
  spark+=(--driver-java-options "$opens $driver_options")
fi
if [[ $mode != cluster && ($master == local* || (-z $master && -z ${SPARK_HOME:-})) ]]; then
  export SPARK_DRIVER_MEMORY=${SPARK_DRIVER_MEMORY:-$(local_memory)}
  kernel_options+=("${local_options[@]}")
fi
export SPARK_SUBMIT_OPTS="${kernel_options[*]} -Dcrest.log=$log \
'-Dlog4j2.configurationFile=${home//\'/\'\"\'\"\'}/conf/log4j2.properties' ${SPARK_SUBMIT_OPTS:-}"
submit ${spark[@]+"${spark[@]}"} --class dev.crest.job.cli.Main "$jar" "${crest[@]}"
