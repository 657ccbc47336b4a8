/**
 * The generators of a blind trial, written without knowledge of how the battery judges. Many are
 * faulty on purpose: {@code expectations.json} says which, and how.
 */
@NullMarked
package org.example.blind;

import org.jspecify.annotations.NullMarked;
