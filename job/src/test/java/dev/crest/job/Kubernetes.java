package dev.crest.job;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A real etcd and API server on loopback. There is no node: see {@link Kubelet}. */
final class Kubernetes implements AutoCloseable {
  private static final String TOKEN = "dummy";

  final String url;

  /** Sends Spark here and nowhere else. */
  final Map<String, String> environment;

  private final Launch etcd;
  private final Launch server;
  private HttpClient client;

  Kubernetes(Path dir) throws Exception {
    String store = "http://" + Clusters.freeAddress();
    String peer = "http://" + Clusters.freeAddress();
    url = "https://" + Clusters.freeAddress();
    Path certificate = dir.resolve("certificates/apiserver.crt");
    Path key = Files.writeString(dir.resolve("key.pem"), privateKey());
    Path tokens = Files.writeString(dir.resolve("tokens.csv"), TOKEN + ",me,1,system:masters\n");
    String config =
        """
        apiVersion: v1
        kind: Config
        current-context: here
        clusters: [{name: here, cluster: {server: "%s", certificate-authority: "%s"}}]
        users: [{name: me, user: {token: %s}}]
        contexts: [{name: here, context: {cluster: here, user: me, namespace: default}}]
        """
            .formatted(url, certificate, TOKEN);
    environment =
        Map.of(
            "KUBECONFIG",
            Files.writeString(dir.resolve("config"), config).toString(),
            "NO_PROXY",
            "127.0.0.1");
    etcd =
        new Launch(
            dir,
            Map.of(),
            Clusters.service("kubernetes-1.34.3/bin/etcd"),
            List.of("--listen-client-urls", store, "--advertise-client-urls", store),
            List.of("--listen-peer-urls", peer, "--initial-advertise-peer-urls", peer),
            List.of("--initial-cluster", "default=" + peer));
    server =
        new Launch(
            dir,
            Map.of(),
            Clusters.service("kubernetes-1.34.3/bin/kube-apiserver"),
            List.of("--etcd-servers", store, "--secure-port", URI.create(url).getPort()),
            List.of("--bind-address", "127.0.0.1", "--advertise-address", "127.0.0.1"),
            List.of("--cert-dir", certificate.getParent(), "--token-auth-file", tokens),
            List.of("--service-account-key-file", key, "--service-account-signing-key-file", key),
            List.of("--service-account-issuer", url, "--endpoint-reconciler-type", "none"),
            List.of("--disable-admission-plugins", "ServiceAccount"),
            List.of("--watch-cache=false", "--feature-gates=WatchList=false"));
    try {
      server.await("the API server", () -> server.output().contains("Serving securely"));
      client = trusting(certificate);
      server.await("the namespace", () -> get("").has("spec"));
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private static String privateKey() throws Exception {
    byte[] key = KeyPairGenerator.getInstance("RSA").generateKeyPair().getPrivate().getEncoded();
    String line = "-----%s PRIVATE KEY-----\n";
    return line.formatted("BEGIN")
        + Base64.getMimeEncoder().encodeToString(key)
        + "\n"
        + line.formatted("END");
  }

  private static HttpClient trusting(Path certificates) throws Exception {
    KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
    trusted.load(null, null);
    try (InputStream in = Files.newInputStream(certificates)) {
      for (Certificate one : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        trusted.setCertificateEntry("number " + trusted.size(), one);
      }
    }
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trusted);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return HttpClient.newBuilder().sslContext(context).proxy(HttpClient.Builder.NO_PROXY).build();
  }

  /** Something in the default namespace, such as {@code /pods}, or the server's refusal. */
  JsonObject get(String path) throws IOException, InterruptedException {
    return send("GET", path, "");
  }

  JsonObject send(String method, String path, String patch)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url + "/api/v1/namespaces/default" + path))
            .header("Authorization", "Bearer " + TOKEN)
            .header("Content-Type", "application/merge-patch+json")
            .method(method, HttpRequest.BodyPublishers.ofString(patch))
            .build();
    return JsonParser.parseString(client.send(request, HttpResponse.BodyHandlers.ofString()).body())
        .getAsJsonObject();
  }

  @Override
  public void close() {
    server.close();
    etcd.close();
  }
}
