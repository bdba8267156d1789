// Command engine serves go-mysql-server's memory backend on a loopback port.
package main

import (
	"flag"
	"log"
	"net"

	sqle "github.com/dolthub/go-mysql-server"
	"github.com/dolthub/go-mysql-server/memory"
	"github.com/dolthub/go-mysql-server/server"
	"github.com/dolthub/go-mysql-server/sql"
)

func main() {
	port := flag.String("port", "3306", "the port to listen on")
	flag.Parse()

	databases := memory.NewDBProvider()
	config := server.Config{Protocol: "tcp", Address: net.JoinHostPort("127.0.0.1", *port)}
	listener, err := server.NewServer(
		config, sqle.NewDefault(databases), sql.NewContext, memory.NewSessionBuilder(databases), nil)
	if err != nil {
		log.Fatal(err)
	}
	log.Fatal(listener.Start())
}
