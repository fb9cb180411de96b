// The priorities of syslog(3).

/**
 * The system is unusable.
 * @example log(LOG_EMERG, "%s\n", text);
 */
export const LOG_EMERG = 0;

/**
 * Someone must act at once.
 * @example log(LOG_ALERT, "%s\n", text);
 */
export const LOG_ALERT = 1;

/**
 * A critical fault.
 * @example log(LOG_CRIT, "%s\n", text);
 */
export const LOG_CRIT = 2;

/**
 * An error.
 * @example log(LOG_ERR, "%s\n", text);
 */
export const LOG_ERR = 3;

/**
 * A warning.
 * @example log(LOG_WARNING, "%s\n", text);
 */
export const LOG_WARNING = 4;

/**
 * Normal, but worth notice.
 * @example log(LOG_NOTICE, "%s\n", text);
 */
export const LOG_NOTICE = 5;

/**
 * Information.
 * @example log(LOG_INFO, "%s\n", text);
 */
export const LOG_INFO = 6;

/**
 * Detail for debugging.
 * @example log(LOG_DEBUG, "%s\n", text);
 */
export const LOG_DEBUG = 7;
