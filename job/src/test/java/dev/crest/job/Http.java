package dev.crest.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Requests to the servers that the tests start. */
final class Http {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private Http() {}

  static byte[] send(String method, String address, String... headers) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://" + address))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .headers(headers)
            .build();
    HttpResponse<byte[]> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofByteArray());
    assertThat(response.statusCode()).as(address).isEqualTo(200);
    return response.body();
  }
}
