/**
 * Small secure programs, and {@link com.example.sample.AuctionDemo}, which runs one. Each is plain
 * Java; the build generates a class of the same name plus {@code Mpc} that runs it securely.
 */
package com.example.sample;
