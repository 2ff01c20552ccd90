#!/usr/bin/env bash
# Runs a Crest command: ./submit.sh help lists them. spark-submit's options may stand anywhere.
# This and scripts/ must run on the bash 3.2 of macOS.
set -euo pipefail

# Prints the folder that a file really is in. Not every readlink has -f.
folder_of() {
  local file=$1 target
  while [[ -L $file ]]; do
    target=$(readlink "$file")
    [[ $target == /* ]] && file=$target || file=$(dirname "$file")/$target
  done
  CDPATH='' cd -- "$(dirname "$file")" && pwd
}

home=$(folder_of "${BASH_SOURCE[0]}")
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# The same as OwnedCluster.JVM_OPTIONS, which the driver passes on to the executors.
kernel_options=(--add-modules=jdk.incubator.vector -XX:CompileCommand=quiet
  '-XX:CompileCommand=dontinline,dev.crest.kernel.Vector*::*' -XX:-UseCountedLoopSafepoints)

# Most of a short local job is code that runs too briefly to repay the optimizing compiler. These
# make it wait ten times as long for all but the mathematics, and inline less, except for Circle.
local_options=(-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000
  -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 '-XX:CompileCommand=inline,dev.crest.precise.Circle::*'
  '-XX:CompileCommand=CompileThresholdScaling,dev.crest.'{kernel,precise,precoding,sweep,family,sequence,offset,search,code,channel,stats,tail}'.*::*,0.1')
# This script reads what the brief commands print, so Java's own logs must stay out of that.
brief_options=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xlog:disable -Xlog:all=warning:stderr)

die() {
  echo "crest: $2" >&2
  exit "$1"
}

# shellcheck source=scripts/launch.sh
source "$home/scripts/launch.sh"
# shellcheck source=scripts/machine.sh
source "$home/scripts/machine.sh"

# Takes what the command line leaves open from the properties files that Spark will read.
read_properties() {
  local files=() file values=()
  file=${SPARK_CONF_DIR:-${own_spark:+$own_spark/conf}}/spark-defaults.conf
  if [[ -f $file ]] && { [[ -z $properties ]] || $defaults; }; then
    files+=("$file")
  fi
  for file in ${properties:+"$properties"} ${extra_properties[@]+"${extra_properties[@]}"}; do
    [[ -f $file && -r $file ]] || die 2 "$file: there is no such properties file"
    files+=("$file")
  done
  ((${#files[@]})) || return 0
  while IFS= read -r value; do
    values+=("$value")
  done < <("$java" "${brief_options[@]}" -cp "$jar" dev.crest.job.cli.SparkProperties "${files[@]}")
  master=${master:-${values[0]:-}} mode=${mode:-${values[1]:-}}
  driver_options=${driver_options-${values[2]:-}}
}

# Runs Crest under Spark, with the user's Spark options and those in $more. It does not return.
start() {
  local options=("${kernel_options[@]}")
  # Spark splits its options as a shell would. Versions of bash differ on quotes within ${//}.
  local apostrophe="'" escaped="'\"'\"'" folder
  folder=${home//$apostrophe/$escaped}
  if [[ $mode != cluster && ($master == local* || -z $master) ]]; then
    SPARK_DRIVER_MEMORY=${SPARK_DRIVER_MEMORY:-$(local_memory "$master")}
    export SPARK_DRIVER_MEMORY
    options+=("${local_options[@]}")
  fi
  # Unlike the others, a standalone cluster's client does not wait by default. Any setting overrides this.
  [[ $mode != cluster ]] || options+=(-Dspark.standalone.submit.waitAppCompletion=true)
  [[ $log != info ]] || options+=(-Dcrest.trace=full)
  [[ -n $log || -z $master || $master == local* ]] || log=warn
  export SPARK_YARN_APP_NAME=${SPARK_YARN_APP_NAME:-Crest}
  export SPARK_SUBMIT_OPTS="${options[*]} -Dcrest.log=${log:-off} \
'-Dlog4j2.configurationFile=$folder/conf/log4j2.properties' ${SPARK_SUBMIT_OPTS:-}"
  submit ${spark[@]+"${spark[@]}"} ${more[@]+"${more[@]}"} --class dev.crest.job.cli.Main "$jar" "$@"
}

# The same on this machine, for what needs Spark's libraries and settings but no cluster.
start_here() {
  master=local mode=client more=(--master 'local[1]' --deploy-mode client)
  start "$@"
}

crest=() spark=() more=() heap=() extra_properties=() properties='' defaults=false
command='' master='' mode='' out='' log='' previous='' libraries=false remote=false help=false
unset driver_options
uri='^(--define=|--words=)?[A-Za-z][A-Za-z0-9+.-]*:/'
while (($#)); do
  option=${1%%=*}
  case $option in
    --master | --deploy-mode | --conf | -c | --properties-file | --extra-properties-file | --jars | \
      --packages | --exclude-packages | --repositories | --files | --archives | --py-files | \
      --driver-memory | --driver-cores | --driver-java-options | --driver-library-path | \
      --driver-class-path | --driver-default-class-path | --executor-memory | --executor-cores | \
      --total-executor-cores | --num-executors | --queue | --principal | --keytab | --proxy-user)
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
        '--driver-memory '* | *' spark.driver.memory='*) heap=("-Xmx${value#*=}") ;;
        '--properties-file '*) properties=$value ;;
        '--extra-properties-file '*) extra_properties+=("$value") ;;
      esac
      ;;
    --supervise) spark+=("$1") ;;
    --load-spark-defaults) spark+=("$1") defaults=true ;;
    *)
      crest+=("$1")
      [[ -z $command && $1 != -* ]] && command=$1
      [[ $1 == --verbose ]] && log=info
      [[ $1 == --help || $1 == -h ]] && help=true
      if [[ $previous == --out || $1 == --out=* ]]; then
        out=${1#--out=}
      elif [[ $1 =~ $uri ]]; then
        remote=true
      fi
      # These read or write Parquet without a Spark job.
      [[ ($command == audit || $command == analyze) && $option == --out ]] && libraries=true
      [[ ($command == analyze || $command == decode) && $1 != "$command" && (-d $1 || $1 == *.parquet) ]] && libraries=true
      [[ ($previous == --words || $option == --words) && (-d ${1#--words=} || $1 == *.parquet) ]] && libraries=true
      previous=$1
      ;;
  esac
  shift
done

require_java
# Except on macOS, Java takes the encoding of file names from the locale, and plain C has no accents.
case $OSTYPE:${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  darwin*) ;;
  *: | *:C | *:POSIX) export LC_ALL=C.UTF-8 ;;
  *) [[ $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]] && export LC_ALL=C.UTF-8 ;;
esac
CREST_TERMINAL=
if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then
  CREST_TERMINAL=$(stty size <&2 2>/dev/null | cut -d' ' -f2) || true
  ((${CREST_TERMINAL:-0} > 0)) || CREST_TERMINAL=80
fi
export CREST_TERMINAL

case $command in run | export | search | simulate | report) libraries=true ;; esac
[[ $command == encode && $out =~ $uri ]] && libraries=true
if $help || ! { $libraries || $remote; }; then
  find_jar
  [[ $command == audit ]] || kernel_options=(-XX:+UseSerialGC)
  exec "$java" "${kernel_options[@]}" ${heap[@]+"${heap[@]}"} -jar "$jar" ${crest[@]+"${crest[@]}"}
fi
own_spark=$(users_spark)
require_fitting_spark
find_jar
[[ $command =~ ^(run|export|search|simulate)$ ]] || start_here "${crest[@]}"

# Checks the input before Spark starts, and wraps it up for a driver that may run elsewhere.
read_properties
master=${master:-${MASTER:-}} mode=${mode:-${DEPLOY_MODE:-}}
[[ $mode == cluster ]] && pack=--pack || pack=--pack-local
# The packed word must fit among a command's arguments, and on Kubernetes in a ConfigMap of 1 MiB.
CREST_ROOM=$(getconf ARG_MAX 2>/dev/null) && [[ $CREST_ROOM =~ ^[0-9]+$ ]] || CREST_ROOM=1048576
CREST_ROOM=$((CREST_ROOM - CREST_ROOM / 8))
[[ $master == k8s://* && $mode == cluster ]] && ((CREST_ROOM > 1040000)) && CREST_ROOM=1040000
export CREST_ROOM
if ! $remote; then
  # Status 4 says that a file of words needs Spark's libraries after all.
  packed=$("$java" "${brief_options[@]}" ${heap[@]+"${heap[@]}"} -jar "$jar" "$pack" "${crest[@]}") || {
    status=$?
    ((status == 4)) || exit "$status"
    remote=true
  }
fi
if $remote; then
  packed=$(start_here "$pack" "${crest[@]}" | tail -n 1)
fi
[[ -n $own_spark || ($master != yarn && $master != k8s://*) ]] ||
  die 2 "--master $master needs your cluster's Spark. Set SPARK_HOME to it"
# An argument may have only 128 KB, and on YARN so may all of the driver's together.
piece=50000
for ((k = 1; k * piece < ${#packed}; k++)); do
  more+=(--conf "spark.crest.packed.$k=${packed:k*piece:piece}")
done
[[ $mode == cluster ]] || start --packed "${packed:0:piece}"

# A standalone worker of Spark 3.5 starts a driver without the access that Spark needs on Java 17.
if [[ $master == spark://* ]]; then
  opens=$(echo --add-opens=java.base/{java.lang,java.lang.invoke,java.nio,java.util,sun.nio.ch}=ALL-UNNAMED)
  more+=(--driver-java-options "$opens ${driver_options:-}")
fi
exit_id=$(date +%s)-$$-$RANDOM
more+=(--conf "spark.crest.exit=$exit_id")
start --packed "${packed:0:piece}" &
# A signal ends spark-submit too, as it would without this script.
trap 'kill $!; exit 130' INT
trap 'kill $!; exit 143' TERM
submitted=0
wait $! || submitted=$?
trap - INT TERM
start_here --collect "$out" "$exit_id" "$submitted" "$master"
