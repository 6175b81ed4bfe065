package org.pinfold.platform.input;

/** What a resource method may take as its body. Either is limited in size before it is parsed. */
public sealed interface RequestBody permits Fields, Parameters {}
