CREATE TABLE logins (
    id      BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    user_id VARCHAR(40) NOT NULL,
    device  VARCHAR(40) NOT NULL,
    at      TIMESTAMP(9) WITH TIME ZONE NOT NULL,
    status  VARCHAR(20) NOT NULL,
    address VARBINARY(16) NOT NULL, -- IPv4 or IPv6
    audit   CLOB NOT NULL
);

CREATE INDEX logins_of_user ON logins (user_id, id);

CREATE TABLE messages (
    login_id BIGINT NOT NULL REFERENCES logins (id),
    position INT NOT NULL,
    text     VARCHAR(500) NOT NULL,
    PRIMARY KEY (login_id, position)
);
