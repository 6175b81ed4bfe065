package org.pinfold.client.sdk;

import org.jspecify.annotations.Nullable;

/** A status, and if that is {@code OK}, a value. */
public final class Result<T> {
  private final Status status;
  private final @Nullable T value;

  private Result(Status status, @Nullable T value) {
    this.status = status;
    this.value = value;
  }

  static <T> Result<T> of(T value) {
    return new Result<>(Status.OK, value);
  }

  static <T> Result<T> failed(Status status) {
    return new Result<>(status, null);
  }

  public Status status() {
    return status;
  }

  public boolean isOk() {
    return status.isOk();
  }

  /**
   * The value of a call that succeeded.
   *
   * @throws IllegalStateException unless {@link #isOk()}
   */
  public T value() {
    if (value == null) {
      throw new IllegalStateException("There is no value, since the call gave " + status);
    }
    return value;
  }

  @Override
  public String toString() {
    return "Result[" + status.code() + "]";
  }
}
