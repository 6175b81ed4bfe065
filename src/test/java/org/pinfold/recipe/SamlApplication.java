package org.pinfold.recipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.parsers.DocumentBuilderFactory;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Receiver;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Plays a SAML 2.0 service provider: a request by redirect, and a signed response by POST. */
final class SamlApplication implements AutoCloseable {
  record Assertion(String nameId, List<String> attributeValues) {}

  private final Receiver receiver = new Receiver();
  private final String provider;
  private String requestId;

  SamlApplication(String provider) {
    this.provider = provider;
  }

  String url() {
    return receiver.url("");
  }

  /** SAML Bindings §3.4.4.1. */
  String signInUrl() throws IOException {
    requestId = "_" + UUID.randomUUID();
    String request =
        """
        <AuthnRequest xmlns="urn:oasis:names:tc:SAML:2.0:protocol" Version="2.0" ID="%s"
            IssueInstant="%s" Destination="%s" AssertionConsumerServiceURL="%4$s/saml/acs"
            ProtocolBinding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST">
          <Issuer xmlns="urn:oasis:names:tc:SAML:2.0:assertion">%4$s/saml</Issuer>
        </AuthnRequest>
        """
            .formatted(requestId, Instant.now(), provider, url());
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(deflated, new Deflater(Deflater.BEST_SPEED, true))) {
      out.write(request.getBytes(UTF_8));
    }
    return provider
        + "?SAMLRequest="
        + Http.encode(Base64.getEncoder().encodeToString(deflated.toByteArray()));
  }

  /** The answer to the last request, which the key in the provider's metadata must have signed. */
  Assertion received() throws Exception {
    Element response = next("SAMLResponse");
    response.setIdAttribute("ID", true);
    DOMValidateContext context =
        new DOMValidateContext(
            certificate().getPublicKey(),
            response.getElementsByTagNameNS("*", "Signature").item(0));
    assertThat(XMLSignatureFactory.getInstance().unmarshalXMLSignature(context).validate(context))
        .isTrue();
    assertThat(response.getAttribute("InResponseTo")).isEqualTo(requestId);
    return new Assertion(texts(response, "NameID").get(0), texts(response, "AttributeValue"));
  }

  /** Whom the next logout request is about. */
  String loggedOut() throws Exception {
    return texts(next("SAMLRequest"), "NameID").get(0);
  }

  /** Passes over messages of the other kind. */
  private Element next(String field) throws Exception {
    String message =
        Stream.generate(() -> receiver.next().form().get(field))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return parse(Base64.getDecoder().decode(message));
  }

  private Certificate certificate() throws Exception {
    Element metadata = parse(Http.get(provider + "/descriptor").ok().body().getBytes(UTF_8));
    byte[] encoded = Base64.getMimeDecoder().decode(texts(metadata, "X509Certificate").get(0));
    return CertificateFactory.getInstance("X.509")
        .generateCertificate(new ByteArrayInputStream(encoded));
  }

  private static Element parse(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement();
  }

  private static List<String> texts(Element root, String name) {
    NodeList nodes = root.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Override
  public void close() {
    receiver.close();
  }
}
