# shellcheck shell=bash disable=SC2154
# The part of submit.sh that asks what this machine has. It uses that script's variables.

cgroups=/sys/fs/cgroup own_cgroups=/proc/self/cgroup

# Prints the memory limits of this process's control groups and of those above them.
container_limits() {
  local group
  [[ -r $own_cgroups ]] || return 0
  while IFS=: read -r _ _ group; do
    group=${group%/}/
    while [[ $group == */* ]]; do
      group=${group%/*}
      cat "$cgroups$group/memory.max" "$cgroups/memory$group/memory.limit_in_bytes" 2>/dev/null || true
    done
  done < <(grep -E '^[0-9]+:(([^:]*,)?memory(,[^:]*)?)?:' "$own_cgroups")
}

# Prints the heap for a local master: a gigabyte for each thread and one more, within half of the memory.
local_memory() {
  local threads pages limit most
  threads=$(getconf _NPROCESSORS_ONLN 2>/dev/null) || threads=1
  limit=${1#local[} limit=${limit%%[],]*}
  [[ $limit =~ ^[1-9][0-9]*$ ]] && ((limit > threads)) && threads=$limit
  most=$(((threads + 1) << 31))
  if pages=$(getconf _PHYS_PAGES 2>/dev/null) && [[ $pages =~ ^[0-9]+$ ]]; then
    limit=$((pages * $(getconf PAGESIZE)))
  else
    limit=$(PATH=$PATH:/usr/sbin sysctl -n hw.memsize 2>/dev/null) || limit=
  fi
  # A group without a limit has a word there, or a number of 19 digits.
  for limit in $limit $(container_limits); do
    [[ $limit =~ ^[1-9][0-9]{0,17}$ ]] && ((limit < most)) && most=$limit
  done
  if ((most >> 31)); then
    echo "$((most >> 31))g"
  else
    echo "$((most >> 21 > 512 ? most >> 21 : 512))m" # Spark does not start with less
  fi
}

# Sets $java_version, or refuses a Java that is missing or too old.
require_java() {
  local said version='version "(1\.)?([0-9]+)'
  command -v "$java" >/dev/null || die 1 "Java 17 or later is needed, and is not in JAVA_HOME or on the PATH"
  said=$("$java" -version 2>&1) || die 1 "Java 17 or later is needed, and $java does not start: $said"
  java_version=17
  [[ $said =~ $version ]] && java_version=${BASH_REMATCH[2]}
  ((java_version >= 17)) ||
    die 1 "this is Java $java_version, and Crest needs 17 or later. Set JAVA_HOME to JDK 17, 21 or 25"
}

# Prints the folder of the user's own Spark, if there is one.
users_spark() {
  local script
  if [[ -n ${SPARK_HOME:-} ]]; then
    echo "$SPARK_HOME"
  elif script=$(command -v spark-submit); then
    script=$(folder_of "$script")
    # pip puts the commands in one place, and the rest in another.
    if [[ -d $script/../jars ]] || ! "$script/find_spark_home.py" 2>/dev/null; then
      echo "$script/.."
    fi
  fi
}

# Up to 4.0, Spark needs the security manager, which Java lacks from 24 on.
require_fitting_spark() {
  local core
  ((java_version >= 24)) && [[ -n $own_spark ]] || return 0
  # That Spark may choose a Java of its own.
  grep -qs '^[^#]*JAVA_HOME=' "${SPARK_CONF_DIR:-$own_spark/conf}/spark-env.sh" && return
  for core in "$own_spark"/jars/spark-core_*-{3,4.0}.*.jar; do
    [[ -f $core ]] || continue
    core=${core##*/spark-core_*-}
    die 2 "Spark ${core%.jar} in $own_spark cannot run on Java $java_version. Set JAVA_HOME to JDK 17 or 21, or use Spark 4.3"
  done
}
