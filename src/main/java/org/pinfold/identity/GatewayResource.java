package org.pinfold.identity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.input.Parameters;

/** Serves the documents that this node holds, as a non-recursive trustless IPFS gateway. */
@Path("ipfs/{cid}")
@ApplicationScoped
public class GatewayResource {
  static final String RAW = "application/vnd.ipld.raw";

  private static final String CAR = "application/vnd.ipld.car";

  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18}):(-?\\d{1,18}|\\*)");

  /** The CID of no bytes, with which clients probe for a gateway. */
  private static final Cid PROBE = Cid.parse("bafkqaaa");

  private enum Format {
    FILE,
    RAW,
    CAR
  }

  @Inject Identities identities;
  @Inject ServerSettings settings;

  @GET
  public Response get(
      @PathParam("cid") String typed,
      @Context UriInfo uri,
      @Context HttpHeaders headers,
      @Context Request request) {
    Cid cid = Cid.parse(typed);
    // The name goes into headers, and is as the caller wrote it only if that is harmless.
    String name = typed.matches("\\w+") ? typed : cid.toString();
    Parameters query = Parameters.parse(uri.getRequestUri().getRawQuery());
    Format format = format(query, headers);
    Optional<IpfsFile> file = identities.find(cid).map(IdentityDocument::file);
    if (file.isEmpty() && !cid.equals(PROBE)) {
      if (Objects.toString(headers.getHeaderString(HttpHeaders.CACHE_CONTROL))
          .contains("only-if-cached")) {
        return Response.status(Response.Status.PRECONDITION_FAILED).build();
      }
      throw new Refusal(
          ErrorCode.NOT_FOUND, "This node does not hold that CID, and asks no other.");
    }
    if (format == Format.CAR) {
      file.ifPresent(found -> requireRangeWithin(query, found));
    }
    byte[] block = file.map(IpfsFile::block).orElse(new byte[0]);
    Response.ResponseBuilder response =
        switch (format) {
          case FILE ->
              Response.ok(
                  file.map(IpfsFile::content).orElse(block), MediaType.APPLICATION_OCTET_STREAM);
          case RAW -> attachment(block, RAW, name + ".bin");
          case CAR ->
              attachment(
                  Car.of(name.startsWith("Qm") ? cid.multihash() : cid.bytes(), block),
                  CAR + ";version=1;order=dfs;dups=n",
                  name + ".car");
        };
    if (format != Format.FILE) {
      response.header(
          HttpHeaders.CONTENT_LOCATION,
          query
              .with("format", Fields.jsonName(format))
              .appendedTo(settings.baseUrl() + "/ipfs/" + name));
    }
    EntityTag tag = new EntityTag(name + tagSuffix(format, query));
    return unmetPrecondition(request, tag)
        .orElse(response)
        .tag(tag)
        .header(HttpHeaders.CACHE_CONTROL, "public, max-age=29030400, immutable")
        .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
        .header("X-Ipfs-Path", "/ipfs/" + name)
        .header("X-Ipfs-Roots", name)
        .header("Access-Control-Allow-Origin", "*")
        .build();
  }

  private static Optional<Response.ResponseBuilder> unmetPrecondition(
      Request request, EntityTag tag) {
    try {
      return Optional.ofNullable(request.evaluatePreconditions(tag));
    } catch (ProcessingException malformed) {
      throw new Refusal(ErrorCode.INVALID_REQUEST, "If-Match or If-None-Match is malformed.");
    }
  }

  /** The {@code format} parameter goes before {@code Accept}. */
  private static Format format(Parameters query, HttpHeaders headers) {
    if (query.has("format")) {
      return switch (query.required("format")) {
        case "raw" -> Format.RAW;
        case "car" -> Format.CAR;
        case "tar", "json", "cbor", "dag-json", "dag-cbor", "ipns-record" ->
            throw new Refusal(
                ErrorCode.NOT_ACCEPTABLE,
                "This gateway converts nothing. Ask for format=raw or format=car.");
        default -> throw Refusal.ofField("format", "must be raw or car");
      };
    }
    for (MediaType wanted : headers.getAcceptableMediaTypes()) {
      String type = (wanted.getType() + "/" + wanted.getSubtype()).toLowerCase(Locale.ROOT);
      if (type.equals(RAW)) {
        return Format.RAW;
      }
      if (type.equals(CAR) && wanted.getParameters().getOrDefault("version", "1").equals("1")) {
        return Format.CAR;
      }
    }
    if (headers.getAcceptableMediaTypes().stream()
        .allMatch(wanted -> wanted.getSubtype().startsWith("vnd.ip"))) {
      throw new NotAcceptableException();
    }
    return Format.FILE;
  }

  /** Trustless gateway, {@code entity-bytes}: a range wholly outside the file is an error. */
  private static void requireRangeWithin(Parameters query, IpfsFile file) {
    Matcher range = RANGE.matcher(query.optional("entity-bytes").orElse(""));
    if (range.matches() && Long.parseLong(range.group(1)) >= file.content().length) {
      throw Refusal.ofField("entity-bytes", "must start within the file");
    }
  }

  /** Every scope and range of a one-block file is that block, but the tag must tell them apart. */
  private static String tagSuffix(Format format, Parameters query) {
    return switch (format) {
      case FILE -> "";
      case RAW -> ".raw";
      case CAR -> {
        option(query, "car-version", "1", "1");
        yield ".car"
            + option(query, "dag-scope", "block|entity|all", "block, entity or all")
            + option(query, "entity-bytes", RANGE.pattern(), "a range such as 0:*");
      }
    };
  }

  private static String option(Parameters query, String name, String pattern, String expected) {
    if (query.optional(name).filter(value -> !value.matches(pattern)).isPresent()) {
      throw Refusal.ofField(name, "must be " + expected);
    }
    return query.optional(name).map(value -> "." + value).orElse("");
  }

  private static Response.ResponseBuilder attachment(byte[] body, String type, String fileName) {
    return Response.ok(body, type)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"");
  }
}
