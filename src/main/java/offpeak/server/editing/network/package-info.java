/** The editors of cells, contracts, applications and background load. */
package offpeak.server.editing.network;
