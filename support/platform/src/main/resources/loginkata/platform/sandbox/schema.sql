-- Times are seconds since 1970; 0 means never. Prices are cents.

CREATE TABLE users (
    id              VARCHAR(40) PRIMARY KEY,
    password_hash   VARCHAR(200) NOT NULL, -- pbkdf2$ROUNDS$SALT$HASH; anything else matches no password
    status          CHAR(1) NOT NULL CHECK (status IN ('A', 'S')), -- active, suspended
    failed_attempts INT NOT NULL CHECK (failed_attempts >= 0),
    locked_until    BIGINT NOT NULL,
    password_set_at BIGINT NOT NULL,
    last_login_at   BIGINT NOT NULL,
    max_devices     INT NOT NULL CHECK (max_devices >= 1)
);

CREATE TABLE friends (
    user_id   VARCHAR(40),
    friend_id VARCHAR(40),
    PRIMARY KEY (user_id, friend_id)
);

CREATE TABLE envelope_keys (
    id         INT PRIMARY KEY,
    secret     VARBINARY(32) NOT NULL CHECK (OCTET_LENGTH(secret) IN (16, 24, 32)),
    retired_at BIGINT NOT NULL
);

CREATE TABLE campaigns (
    id        INT PRIMARY KEY,
    name      VARCHAR(80) NOT NULL,
    starts_at BIGINT NOT NULL,
    ends_at   BIGINT NOT NULL,
    remaining INT NOT NULL CHECK (remaining >= 0) -- offers that it may still send
);

CREATE TABLE offers (
    id            INT PRIMARY KEY,
    campaign_id   INT NOT NULL,
    priority      INT NOT NULL,
    min_tier      INT NOT NULL CHECK (min_tier BETWEEN 0 AND 2),
    min_days_away INT NOT NULL CHECK (min_days_away >= 0),
    country       VARCHAR(2), -- NULL means everywhere
    item_a        VARCHAR(80) NOT NULL,
    price_a       INT NOT NULL CHECK (price_a >= 0),
    item_b        VARCHAR(80) NOT NULL,
    price_b       INT NOT NULL CHECK (price_b >= 0)
);

CREATE TABLE offers_sent (
    user_id  VARCHAR(40),
    offer_id INT,
    variant  CHAR(1) NOT NULL,
    sent_at  BIGINT NOT NULL,
    PRIMARY KEY (user_id, offer_id)
);

-- The data behind the three lookups. The application reaches it through them alone.
CREATE SCHEMA remote;

CREATE TABLE remote.profile (
    user_id          VARCHAR(40) PRIMARY KEY,
    name             VARCHAR(80) NOT NULL,
    language         VARCHAR(10) NOT NULL,
    country          VARCHAR(2) NOT NULL,
    utc_offset       INT NOT NULL CHECK (utc_offset BETWEEN -12 AND 14),
    family_organiser VARCHAR(40)
);

CREATE TABLE remote.loyalty (
    user_id VARCHAR(40) PRIMARY KEY,
    tier    INT NOT NULL CHECK (tier BETWEEN 0 AND 2)
);

CREATE TABLE remote.inbox (
    user_id VARCHAR(40) PRIMARY KEY,
    unread  INT NOT NULL CHECK (unread >= 0)
);
