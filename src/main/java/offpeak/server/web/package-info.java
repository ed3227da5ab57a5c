/** What all pages and routes share: error answers, figures as text, paging and redirects. */
package offpeak.server.web;
