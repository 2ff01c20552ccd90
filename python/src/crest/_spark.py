"""Finds or starts the Spark session that Crest computes on, and gives it the jar."""

import os
import sys
from collections.abc import Mapping
from typing import Any

from py4j.java_gateway import JavaClass
from pyspark import SparkConf, SparkContext
from pyspark.errors import PySparkRuntimeError
from pyspark.sql import SparkSession

from crest._files import jar
from crest._java import JAVA_OPTIONS, QUIET_LOG, require_java

_LOCAL_SETTINGS = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    # A task that runs out of memory fails its job. Spark would end the whole session.
    "spark.executor.killOnFatalError.depth": "0",
}


def session(config: Mapping[str, object] | None = None) -> SparkSession:
    """A Spark session that has the format "crest" and the SQL function `pmepr(re, im)`.

    It is the active session if there is one. Otherwise a new one is started, on this machine's
    cores unless `config` or Spark's own files name a master. Crest never stops it.

    Args:
        config: settings for a new session, such as {"spark.master": "yarn"}.
    """
    spark = active()
    if spark is None:
        spark = _start({key: str(value) for key, value in (config or {}).items()})
    elif config:
        raise ValueError("a Spark session is running already. Stop it first, or leave out config")
    jvm_of(spark).dev.crest.job.Crest.registerFunction(spark._jsparkSession)
    return spark


def active() -> SparkSession | None:
    try:
        return SparkSession.active()
    except PySparkRuntimeError:
        return None


def is_connect(spark: SparkSession) -> bool:
    return type(spark).__module__.startswith("pyspark.sql.connect")


def jvm_of(spark: SparkSession) -> Any:
    """The JVM of a session's driver. If the session lacks Crest's jar, that is added."""
    if is_connect(spark):
        raise NotImplementedError(
            "Spark Connect cannot run Crest's jobs or load its jar, since it gives no access to"
            " the driver. Use a classic session, or submit.sh. crest.open, crest.family and"
            ' crest.pmepr work without one, and format("crest") does if the server has the jar.'
        )
    if not isinstance(spark, SparkSession):
        raise ValueError(f"spark must be a SparkSession, not {type(spark).__name__}")
    context = spark.sparkContext._jsc
    if context is None or context.sc().isStopped():
        raise ValueError("this Spark session has been stopped. crest.session() starts a new one")
    jvm: Any = spark._jvm
    if not isinstance(jvm.dev.crest.job.Crest, JavaClass):
        _add_to_driver(jvm)
    known = context.sc().listJars().mkString("\n").splitlines()
    if not context.isLocal() and not any(name.endswith("/crest.jar") for name in known):
        context.addJar(jvm.java.io.File(jar()).toURI().toString())
    return jvm


def _add_to_driver(jvm: Any) -> None:
    """Extends the class loader that spark-submit made, which every thread of the driver asks."""
    outermost = None
    loader = jvm.java.lang.Thread.currentThread().getContextClassLoader()
    while loader is not None:
        if loader.getClass().getName().startswith("org.apache.spark.util."):
            outermost = loader
        loader = loader.getParent()
    if outermost is None:
        raise RuntimeError("this session lacks Crest. Start it with crest.jar() in spark.jars")
    outermost.addURL(jvm.java.io.File(jar()).toURI().toURL())


def _start(config: dict[str, str]) -> SparkSession:
    require_java()
    # Spark reads these only where no setting says otherwise.
    os.environ.setdefault("SPARK_DRIVER_MEMORY", _local_memory())
    launch = {
        "spark.driver.defaultJavaOptions": f"{JAVA_OPTIONS} {QUIET_LOG}",
        "spark.executor.defaultJavaOptions": JAVA_OPTIONS,
        **config,
    }
    # Once the JVM is up, a SparkConf also has what Spark's own files and variables say.
    SparkContext._ensure_initialized(conf=SparkConf(False).setAll(list(launch.items())))
    conf = SparkConf().setAll(list(launch.items()))
    local = conf.get("spark.master", "local").startswith("local")
    for key, value in _LOCAL_SETTINGS.items() if local else ():
        conf.setIfMissing(key, value)
    if local:
        os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    else:
        conf.setIfMissing("spark.log.level", "WARN")  # The cause of a failure is often only there.
    if conf.get("spark.app.name", "pyspark-shell") == "pyspark-shell":
        conf.setAppName("Crest")
    conf.set("spark.ui.showConsoleProgress", config.get("spark.ui.showConsoleProgress", "false"))
    return SparkSession.builder.config(conf=conf).getOrCreate()


def _local_memory() -> str:
    """A gigabyte for each core and one more, within half of the memory, as submit.sh gives."""
    gigabytes = (os.cpu_count() or 1) + 1
    if hasattr(os, "sysconf"):
        half = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") >> 31
        gigabytes = max(1, min(gigabytes, half))
    return f"{gigabytes}g"
