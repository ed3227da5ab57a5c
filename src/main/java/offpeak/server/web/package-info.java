/** What all pages and routes share: reading requests, error answers, figures and downloads. */
package offpeak.server.web;
